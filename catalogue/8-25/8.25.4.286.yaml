format: 1
label: "8.25.4.286"
order: 8
weight: 25
max_entry: 4
representative: [[-4,-3,0,0,0,0,0,0], [-3,4,0,0,0,0,0,0], [0,0,-3,-3,-2,-1,-1,-1], [0,0,-3,1,1,-1,2,3], [0,0,-2,3,1,-1,-1,-3], [0,0,-1,-1,1,3,3,-2], [0,0,-1,-1,3,2,-3,1], [0,0,-1,2,-3,3,-1,1]]
primitive: false
components: ["2.25.4.1", "6.25.3.3"]
transpose: "8.25.4.285"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.21"
  structure: "C4 x C4 x C2"
  generators: [{rows: [1,2,-6,-8,-7,3,5,4], columns: [1,2,6,7,-8,-3,-4,5]}, {rows: [1,2,4,3,5,8,7,6], columns: [1,2,3,-8,-7,6,-5,-4]}, {rows: [2,-1,3,4,5,6,7,8], columns: [-2,1,3,4,5,6,7,8]}]
transpose_witness: {rows: [1,2,4,-8,-3,5,-7,-6], columns: [1,2,-5,3,-8,7,6,-4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
