format: 1
label: "9.16.3.302"
order: 9
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0,0], [-1,-1,1,1,3,-1,-1,-1,0], [-1,0,1,2,0,1,1,2,-2], [-1,1,-1,2,0,0,2,-1,2], [-1,1,1,0,0,2,-2,1,2], [-1,1,3,-1,-1,-1,1,-1,0], [-1,2,-1,-1,1,-2,0,2,0], [-1,2,-1,0,0,1,-1,-2,-2], [0,0,0,-2,2,2,2,0,0]]
primitive: true
components: ["9.16.3.302"]
transpose: "9.16.3.323"
cardinality: "17259809262796800"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9]}]
transpose_witness: {rows: [5,3,-8,-2,-1,4,-6,-7,-9], columns: [-2,-9,1,-7,6,4,-5,8,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
