format: 1
label: "9.25.3.354"
order: 9
weight: 25
max_entry: 3
representative: [[-3,-3,-2,-1,-1,-1,0,0,0], [-3,2,1,-1,0,2,-2,-1,-1], [-2,1,0,1,3,-1,2,-1,2], [-1,-1,2,0,1,1,2,3,-2], [-1,0,3,1,-2,-2,-1,1,2], [-1,2,-2,3,-2,0,1,1,-1], [0,-2,1,2,-1,3,1,-2,1], [0,-1,-1,2,2,1,-3,2,1], [0,-1,1,2,1,-2,-1,-2,-3]]
primitive: true
components: ["9.25.3.354"]
transpose: "9.25.3.356"
cardinality: "17259809262796800"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8,9], columns: [1,2,3,4,5,6,7,8,9], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
