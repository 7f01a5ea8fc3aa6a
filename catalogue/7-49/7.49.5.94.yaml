format: 1
label: "7.49.5.94"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-3,-3,-2,-1,-1,0], [-3,1,2,-1,3,5,0], [-3,1,3,3,-1,-2,-4], [-2,3,-1,3,-3,1,4], [-1,-2,3,1,3,-3,4], [-1,5,-1,-3,2,-3,0], [0,0,-4,4,4,0,-1]]
primitive: true
components: ["7.49.5.94"]
transpose: "7.49.5.93"
cardinality: "69363302400"
automorphism_group:
  order: "6"
  id: "6.2"
  structure: "C6"
  generators: [{rows: [2,-6,-5,-3,4,-1,7], columns: [-6,1,-5,-3,4,-2,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
